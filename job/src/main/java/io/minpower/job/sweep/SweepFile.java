package io.minpower.job.sweep;

import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigValue;
import io.minpower.job.generate.Recipe;
import io.minpower.job.words.BadInput;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A sweep written in HOCON, which takes JSON too: axes, inputs, and instances to generate. */
public record SweepFile(Grid grid, List<String> inputs, List<Recipe> recipes) {
  private static final List<String> KEYS =
      Stream.of(
              Axes.ALL.stream().filter(Axis::isAsked).map(Axis::key).toList(),
              List.of("answers", "input", "generate", "family", "size", "count", "eps"))
          .flatMap(List::stream)
          .toList();

  public static SweepFile empty(SideFiles files) {
    return new SweepFile(new Grid(files), new ArrayList<>(), new ArrayList<>());
  }

  /** Throws {@link BadInput} for anything it does not know. */
  public static SweepFile parse(String text, SideFiles files) {
    SweepFile sweep = empty(files);
    Map<String, ConfigValue> recipe = new HashMap<>();
    ConfigObject root = Hocon.parse(text);
    // Their names may stand among the algorithms.
    ConfigValue answers = root.get("answers");
    if (answers != null) {
      Hocon.at(answers, () -> Hocon.texts("answers", answers).forEach(files::addAnswers));
    }
    Hocon.entries(
        root.withoutKey("answers"),
        KEYS,
        (key, value) -> {
          if (Axes.withKey(key).isPresent()) {
            sweep.grid.set(Axes.withKey(key).get(), value);
          } else if (key.equals("input")) {
            sweep.inputs.addAll(Hocon.texts(key, value));
          } else if (key.equals("generate")) {
            Hocon.items(value).forEach(item -> Hocon.at(item, () -> sweep.addRecipe(item)));
          } else {
            recipe.put(key, value);
          }
        });
    if (!recipe.isEmpty()) {
      Hocon.at(recipe.values().iterator().next(), () -> sweep.recipes.add(recipe(recipe)));
    }
    return sweep;
  }

  private static Recipe recipe(Map<String, ConfigValue> entries) {
    Recipe recipe = new Recipe();
    entries.forEach(
        (key, value) ->
            Hocon.at(value, () -> Hocon.texts(key, value).forEach(text -> recipe.add(key, text))));
    recipe.validate();
    return recipe;
  }

  private void addRecipe(ConfigValue item) {
    recipes.add(
        item instanceof ConfigObject object
            ? recipe(object)
            : Recipe.parse(Hocon.texts("generate", item).get(0)));
  }
}
