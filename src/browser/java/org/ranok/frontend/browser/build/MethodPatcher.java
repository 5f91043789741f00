package org.ranok.frontend.browser.build;

import java.util.Arrays;
import org.ranok.frontend.browser.patches.Self;
import org.teavm.model.AccessLevel;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.ClassReader;
import org.teavm.model.ElementModifier;
import org.teavm.model.MethodHolder;
import org.teavm.model.MethodReader;
import org.teavm.model.ValueType;
import org.teavm.model.emit.ProgramEmitter;
import org.teavm.model.emit.ValueEmitter;

/**
 * Gives classes of the JDK the methods of {@link org.ranok.frontend.browser.patches}, in place of
 * any that TeaVM has.
 */
final class MethodPatcher implements ClassHolderTransformer {
  private static final String PATCHES = Self.class.getPackageName() + ".";

  @Override
  public void transformClass(ClassHolder target, ClassHolderTransformerContext context) {
    String name = target.getName();
    ClassReader patch =
        name.startsWith("java.")
            ? context
                .getHierarchy()
                .getClassSource()
                .get(PATCHES + name.substring(name.lastIndexOf('.') + 1) + "Patch")
            : null;
    if (patch != null) {
      patch.getMethods().stream()
          .filter(method -> method.getLevel() == AccessLevel.PUBLIC)
          .forEach(method -> delegate(target, method, context));
    }
  }

  private static void delegate(
      ClassHolder target, MethodReader patch, ClassHolderTransformerContext context) {
    boolean isInstance =
        patch.parameterCount() > 0
            && patch.parameterAnnotation(0).get(Self.class.getName()) != null;
    int skipped = isInstance ? 1 : 0;
    ValueType[] signature = patch.getSignature();
    MethodHolder method =
        new MethodHolder(patch.getName(), Arrays.copyOfRange(signature, skipped, signature.length));
    method.setLevel(AccessLevel.PUBLIC);
    if (!isInstance) {
      method.getModifiers().add(ElementModifier.STATIC);
    }
    MethodHolder own = target.getMethod(method.getDescriptor());
    if (own != null) {
      target.removeMethod(own);
    }
    target.addMethod(method);

    ProgramEmitter code = ProgramEmitter.create(method, context.getHierarchy());
    ValueEmitter[] arguments = new ValueEmitter[patch.parameterCount()];
    // Variable 0 is "this", even in a static method.
    Arrays.setAll(arguments, k -> code.var(k + 1 - skipped, patch.parameterType(k)));
    ValueEmitter result = code.invoke(patch.getReference(), arguments);
    if (patch.getResultType().equals(ValueType.VOID)) {
      code.exit();
    } else {
      result.returnValue();
    }
  }
}
