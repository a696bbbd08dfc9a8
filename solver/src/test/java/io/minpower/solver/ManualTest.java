package io.minpower.solver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManualTest {
  @Test
  void theLibraryExampleCompilesAndPrintsWhatItSays(@TempDir Path folder) throws Exception {
    String source =
        Files.readString(Path.of("../docs/architecture.md")).split("```java")[1].split("```")[0];
    Path file = Files.writeString(folder.resolve("Example.java"), source);
    String classPath = System.getProperty("java.class.path");
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-cp", classPath, file.toString()))
        .isZero();
    Process example =
        new ProcessBuilder(
                System.getProperty("java.home") + "/bin/java",
                "-cp",
                folder + File.pathSeparator + classPath,
                "Example")
            .start();
    assertThat(new String(example.getInputStream().readAllBytes(), UTF_8).strip())
        .isEqualTo(source.split("// ")[1].lines().findFirst().orElseThrow());
  }
}
