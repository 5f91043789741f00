package org.ranok.language.syntax;

import java.util.ArrayList;
import java.util.Collections;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.tree.ParseTree;
import org.jspecify.annotations.Nullable;

/**
 * A node of ANTLR's parse tree. Most have one child, and a list with room for ten would be half of
 * all that parsing allocates.
 */
public class SmallRuleContext extends ParserRuleContext {
  public SmallRuleContext() {}

  public SmallRuleContext(@Nullable ParserRuleContext parent, int invokingState) {
    super(parent, invokingState);
  }

  @Override
  public <T extends ParseTree> T addAnyChild(T child) {
    if (children == null) {
      children = Collections.singletonList(child);
    } else {
      if (children.size() == 1) {
        ParseTree first = children.get(0);
        children = new ArrayList<>(4);
        children.add(first);
      }
      children.add(child);
    }
    return child;
  }

  /** A labelled alternative takes the place of its rule's node. */
  @Override
  public void removeLastChild() {
    if (children != null && children.size() == 1) {
      children = null;
    } else {
      super.removeLastChild();
    }
  }
}
