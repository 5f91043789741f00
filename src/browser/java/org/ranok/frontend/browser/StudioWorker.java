package org.ranok.frontend.browser;

import org.jspecify.annotations.Nullable;
import org.ranok.engine.eval.LoopCompiler;
import org.ranok.frontend.site.SiteLayout;
import org.ranok.frontend.studio.Request;
import org.ranok.frontend.studio.Response;
import org.ranok.frontend.studio.Routes;
import org.ranok.jobs.service.Environment;
import org.ranok.support.concurrent.Clock;
import org.ranok.support.concurrent.Progress;
import org.ranok.support.concurrent.Workers;
import org.ranok.support.io.FileAccess;
import org.ranok.support.text.FrontEnd;
import org.ranok.support.text.Language;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSByRef;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;

/** Answers the requests of the page's workers.js in a Web Worker, one at a time. */
public final class StudioWorker {
  /** A smaller gain in progress is not worth a message. */
  private static final double PROGRESS_STEP = 0.01;

  private @Nullable Routes routes;
  private double reported;

  @JSFunctor
  private interface FileListener extends JSObject {
    void store(String name, byte[] bytes);
  }

  @JSFunctor
  private interface QuestionListener extends JSObject {
    void answer(String route, String body, String language);
  }

  private StudioWorker() {}

  public static void main(String[] args) {
    MemoryFiles.install();
    listen(MemoryFiles::store, new StudioWorker()::answer);
  }

  private void answer(String route, String body, String language) {
    Language.find(language).orElse(Language.ENGLISH).choose();
    FrontEnd.STUDIO.choose();
    reported = 0;
    Response response;
    try {
      response = routes().answer(route, Request.parse(body), this::reached);
    } catch (RuntimeException | VirtualMachineError e) {
      response = Response.failure(isAtBrowsersLimit(e) ? SiteLayout.tooLarge() : e);
    }
    send(response.status(), response.type(), response.about(), response.body());
  }

  /** Detects a stack overflow or a lack of memory. Firefox calls the first an InternalError. */
  private static boolean isAtBrowsersLimit(Throwable failure) {
    String message = String.valueOf(failure.getMessage());
    return message.contains("RangeError") || message.contains("InternalError");
  }

  private Routes routes() {
    if (routes == null) {
      routes =
          SiteLayout.routes(
              new Environment(
                  Workers.serial(),
                  FileAccess.anywhere(),
                  Clock.system(),
                  Progress.NONE,
                  LoopCompiler.NONE));
    }
    return routes;
  }

  private void reached(double fraction) {
    if (Math.abs(fraction - reported) >= PROGRESS_STEP) {
      reported = fraction;
      sendProgress(fraction);
    }
  }

  @JSBody(
      params = {"files", "questions"},
      script =
          """
      self.onmessage = function (event) {
        var data = event.data;
        if (data.bytes) files(data.name, data.bytes);
        else questions(data.route, data.body, data.language);
      };
      """)
  private static native void listen(FileListener files, QuestionListener questions);

  @JSBody(
      params = {"status", "type", "about", "body"},
      script = "self.postMessage({status: status, type: type, about: about, body: body});")
  private static native void send(int status, String type, String about, @JSByRef byte[] body);

  @JSBody(params = "progress", script = "self.postMessage({progress: progress});")
  private static native void sendProgress(double progress);
}
