package org.ranok.frontend.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ranok.fixtures.Programs;

/** Runs the launcher, with fake Java and Maven, where the jar lacks the site's engine. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  @TempDir Path checkout;

  @ParameterizedTest
  @CsvSource({
    "publish -o site, true",
    "publish scripts --output=site, true",
    "--debug --lang ru publish -osite, true",
    "--lang=ru publish --output site, true",
    "publish --help, false",
    "publish -o site -h, false",
    "help publish, false",
    "publish, false",
    "render publish -o a.png, false",
    "--lang, false"
  })
  void buildsTheSitesEngineOnlyToWriteASite(String words, boolean builds) throws Exception {
    Files.copy(Path.of("ranok"), checkout.resolve("ranok"));
    String output =
        Programs.run(
            checkout,
            "sh",
            "-c",
            """
            mkdir -p grammar src/main src/browser scripts/lessons target bin
            touch pom.xml target/ranok.jar
            printf '#!/bin/sh\\necho "$*" >>calls\\n' | tee bin/mvn >bin/java
            chmod +x bin/*
            JAVA_HOME=$PWD PATH=$PWD/bin:$PATH sh ranok %s
            cat calls
            """
                .formatted(words));
    assertThat(output).endsWith("ranok.jar " + words + "\n");
    assertThat(output.contains("-Psite")).as(output).isEqualTo(builds);
  }
}
