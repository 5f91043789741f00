package org.ranok.frontend.browser.build;

import org.ranok.frontend.site.SiteLayout;
import org.ranok.support.io.NotInBrowser;
import org.ranok.support.text.InputException;
import org.teavm.model.AnnotationReader;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.MethodHolder;
import org.teavm.model.emit.ProgramEmitter;

/** Makes each method that is marked {@link NotInBrowser} refuse its format. */
final class ReaderRefuser implements ClassHolderTransformer {
  @Override
  public void transformClass(ClassHolder target, ClassHolderTransformerContext context) {
    for (MethodHolder method : target.getMethods()) {
      AnnotationReader mark = method.getAnnotations().get(NotInBrowser.class.getName());
      if (mark != null) {
        ProgramEmitter code = ProgramEmitter.create(method, context.getHierarchy());
        code.invoke(
                SiteLayout.class,
                "refusal",
                InputException.class,
                code.constant(mark.getValue("value").getString()))
            .raise();
      }
    }
  }
}
