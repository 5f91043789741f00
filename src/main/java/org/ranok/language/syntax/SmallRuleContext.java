package org.ranok.language.syntax;

import java.util.ArrayList;
import java.util.Collections;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.tree.ParseTree;
import org.jspecify.annotations.Nullable;

/**
 * A node of ANTLR's parse tree that saves memory. Most nodes have one child, and ANTLR's own list,
 * which has room for ten, would make up half of all that parsing allocates.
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

  /** ANTLR calls this to replace a rule's node with the node of a labelled alternative. */
  @Override
  public void removeLastChild() {
    if (children != null && children.size() == 1) {
      children = null;
    } else {
      super.removeLastChild();
    }
  }
}
