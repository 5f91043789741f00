package org.ranok.frontend.cli;

import java.nio.file.Path;
import org.ranok.formats.PictureFiles;
import org.ranok.graphics.picture.Raster;
import org.ranok.jobs.service.Compile;
import org.ranok.jobs.service.Environment;
import org.ranok.language.compile.CompileOptions;
import org.ranok.language.syntax.Source;

/** The entry point of the jar. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    System.setProperty("java.awt.headless", "true");

    preloadInBackground();
    String[] words =
        WindowsArguments.recovered(
            arguments,
            System.getenv(WindowsArguments.VARIABLE),
            System.getProperty("sun.jnu.encoding", "UTF-8"));
    System.exit(Cli.run(Streams.ofProcess(), words));
  }

  /** Loads the compiler and the PNG library during the 0.1 s that reading the options takes. */
  static void preloadInBackground() {
    Thread loader = new Thread(Main::preload);
    loader.setDaemon(true);
    loader.start();
  }

  private static void preload() {
    Source script = new Source("", "FUNCTION f = (1 - x^2) & SIN(y) RETURN f", Path.of(""));
    new Compile(script, CompileOptions.DEFAULT).check(Environment.local());
    PictureFiles.png(new Raster(1, 1));
  }
}
