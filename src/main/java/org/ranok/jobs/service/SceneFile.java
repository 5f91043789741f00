package org.ranok.jobs.service;

import java.nio.file.Path;
import java.util.Optional;
import org.ranok.jobs.render.Exporter;
import org.ranok.jobs.render.RenderOptions;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;

/** An output file for a scene, in the format that its extension names. */
public record SceneFile(Path file, Exporter exporter, boolean isDerived) {
  /** Chooses the format, and refuses a file whose extension names none. */
  public static SceneFile of(Path file) {
    Message unknown = Message.of("service.scene-file.unknown-extension", file);
    Exporter exporter = Exporter.of(file).orElseThrow(() -> new InputException(unknown));
    return new SceneFile(file, exporter, /* isDerived= */ false);
  }

  /** Marks the name as one that the user did not give, so it replaces only RANOK's own files. */
  public SceneFile derived() {
    return new SceneFile(file, exporter, /* isDerived= */ true);
  }

  /** Returns the options, if such a file can hold a scene that has them. */
  public RenderOptions checked(RenderOptions options) {
    Optional<Message> objection = exporter.objection(options);
    if (objection.isPresent()) {
      throw new InputException(
          Message.of("service.scene-file.cannot-write", file, objection.get()));
    }
    return options;
  }
}
