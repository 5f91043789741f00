package org.ranok.support;

import java.io.File;
import java.nio.file.Path;
import org.approvaltests.Approvals;
import org.approvaltests.approvers.FileApprover;
import org.approvaltests.core.ApprovalWriter;
import org.approvaltests.core.Options;
import org.approvaltests.core.VerifyResult;
import org.approvaltests.namer.NamerWrapper;
import org.approvaltests.reporters.QuietReporter;
import org.approvaltests.writers.ApprovalTextWriter;
import org.ranok.formats.PictureFiles;
import org.ranok.io.OutputFile;
import org.ranok.picture.Comparison;
import org.ranok.picture.Picture;
import org.ranok.picture.Raster;
import org.ranok.testing.Golden;

/** Approval tests whose files lie in tests-golden/. To approve, rename the received file. */
public final class Approved {
  private static final Path ROOT = Path.of("tests-golden");

  private Approved() {}

  public static void text(String folder, String name, String text) {
    Options options = new Options(new QuietReporter());
    Approvals.verify(
        new FileApprover(new ApprovalTextWriter(text, options), namer(folder, name)), options);
  }

  /** By the same comparison of pixels as {@code ranok test}. */
  public static void picture(String name, Picture picture) {
    Raster raster = picture.paintAll();
    Golden golden = new Golden(ROOT.resolve("pictures"), name);
    ApprovalWriter writer =
        new ApprovalWriter() {
          @Override
          public File writeReceivedFile(File received) {
            OutputFile.write(received.toPath(), out -> out.write(PictureFiles.png(raster)));
            return received;
          }

          @Override
          public String getFileExtensionWithDot() {
            return ".png";
          }
        };
    Approvals.verify(
        new FileApprover(
            writer,
            namer("pictures", name),
            (received, approved) ->
                VerifyResult.from(golden.verify(raster, Comparison.DEFAULT_TOLERANCE).isEmpty())),
        new Options(new QuietReporter()));
  }

  private static NamerWrapper namer(String folder, String name) {
    return new NamerWrapper(() -> name, () -> ROOT.resolve(folder) + File.separator);
  }
}
