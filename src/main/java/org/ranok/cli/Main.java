package org.ranok.cli;

/** The entry point of the jar. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    System.setProperty("java.awt.headless", "true");
    System.exit(Cli.run(Streams.ofProcess(), arguments));
  }
}
