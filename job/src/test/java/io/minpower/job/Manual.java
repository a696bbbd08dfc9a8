package io.minpower.job;

import static org.assertj.core.api.Assertions.assertThat;

import io.minpower.solver.Heuristic;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The examples in the manual, as the tests run them. */
public final class Manual {
  private Manual() {}

  /** The first block of a language on a page. */
  public static String example(String page, String language) throws IOException {
    Matcher block =
        Pattern.compile("(?s)```" + language + "\n(.*?)```")
            .matcher(Files.readString(Reference.CHECKOUT.resolve("docs").resolve(page)));
    assertThat(block.find()).isTrue();
    return block.group(1);
  }

  /** Compiles some public classes, and packs them with all else that the folder holds. */
  public static Path jar(Path folder, String classPath, String... sources) throws IOException {
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "-proc:none", "-cp", classPath, "-d", Files.createDirectories(folder).toString()));
    for (String source : sources) {
      arguments.add(
          Files.writeString(folder.resolve(className(source) + ".java"), source).toString());
    }
    Path jar = folder.resolveSibling(folder.getFileName() + ".jar");
    tool("javac", arguments.toArray(String[]::new));
    tool("jar", "cf", jar.toString(), "-C", folder.toString(), ".");
    return jar;
  }

  private static void tool(String name, String... arguments) {
    StringWriter messages = new StringWriter();
    assertThat(
            java.util.spi.ToolProvider.findFirst(name)
                .orElseThrow()
                .run(new PrintWriter(messages), new PrintWriter(messages), arguments))
        .as(messages::toString)
        .isZero();
  }

  /** A jar of the manual's heuristic and of some others, which a service loader finds. */
  public static Path heuristics(Path folder, String... others) throws IOException {
    String[] sources =
        Stream.concat(Stream.of(example("comparing.md", "java")), Stream.of(others))
            .toArray(String[]::new);
    Files.write(
        Files.createDirectories(folder.resolve("META-INF/services"))
            .resolve(Heuristic.class.getName()),
        Stream.of(sources).map(Manual::className).toList());
    return jar(
        folder,
        Heuristic.class.getProtectionDomain().getCodeSource().getLocation().getPath(),
        sources);
  }

  private static String className(String source) {
    return source.replaceFirst("(?s).*?public class (\\w+).*", "$1");
  }
}
