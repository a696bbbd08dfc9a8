package io.minpower.job.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.minpower.job.input.ReaderSettings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RadioFileTest {
  private static RadioFile own(String text) {
    return RadioFile.load("own.conf", path -> text);
  }

  @ParameterizedTest
  @CsvSource({
    "meshtastic-short-fast,-121",
    "meshtastic-medium-fast,-126",
    "meshtastic-long-fast,-131",
    "meshtastic-long-slow,-137",
    "meshcore,-129.5"
  })
  void aMeshPresetIsAnSx1262WithAnotherSensitivity(String name, double sensitivity) {
    RadioFile base = RadioFile.load("sx1262", SideFiles.local(ReaderSettings.DEFAULTS)::text);
    RadioFile own = RadioFile.load(name, SideFiles.local(ReaderSettings.DEFAULTS)::text);
    assertThat(own.sensitivity()).isEqualTo(sensitivity);
    assertThat(own.megahertz()).isEqualTo(868);
    assertThat(own.dbm())
        .isEqualTo(base.dbm().stream().filter(dbm -> dbm != 0 || name.equals("meshcore")).toList());
    assertThat(own.milliamperes())
        .isEqualTo(
            own.dbm().stream()
                .map(dbm -> base.milliamperes().get(base.dbm().indexOf(dbm)))
                .toList());
  }

  @Test
  void aFileTakesFromAPresetWhatItDoesNotSay() {
    assertThat(own("like = meshcore\nmegahertz = 915"))
        .matches(
            radio ->
                radio.megahertz() == 915
                    && radio.sensitivity() == -129.5
                    && radio.milliamperes().size() == 32);
    assertThat(own("like = cc2420\ndbm = [-9, 0]").milliamperes()).isEmpty();
    assertThatThrownBy(() -> own("\nlike = other"))
        .hasMessageContaining("line 2: unknown preset 'other'");
  }
}
