package org.ranok.engine.eval;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ranok.engine.graph.Arithmetic;
import org.ranok.engine.graph.Exponential;
import org.ranok.engine.graph.OneSided;
import org.ranok.engine.graph.Op;
import org.ranok.engine.graph.Partials;
import org.ranok.engine.graph.Pieces;
import org.ranok.engine.graph.Powers;
import org.ranok.engine.graph.Selection;
import org.ranok.engine.graph.SquaredOut;
import org.ranok.engine.graph.Steps;
import org.ranok.support.math.Bounds;
import org.ranok.support.math.Enclosure;
import org.ranok.support.math.Rect;

/**
 * Finds continuous curves in a box such that, away from them, a tape neither changes sign nor
 * ceases to be defined. It may find more curves than are needed. Each thread needs its own.
 *
 * <p>The question "where does this step pass this level?" is passed on to the operands as long as
 * they alone decide it, as they do for an R-operation at 0. The step where it stops gives one curve
 * if it is smooth. Otherwise each of its {@link Pieces} gives a variant of the tape, and the place
 * where the pieces change is a curve too. So edges that meet or coincide stay two simple curves.
 */
public final class SignChangeFinder {
  /** A box that exceeds one of these limits is better split. */
  private static final int MAX_CURVES = 10;

  private static final int MAX_VARIANTS = 24;
  private static final int MAX_PIECEWISE_STEPS = 4;

  /** A function that only touches a level is sampled this fraction of a box inside its corners. */
  private static final double INSET = 0.0013;

  /** A lower power underflows only within about 1e-20 of 0. */
  private static final double HIGH_EXPONENT = 16;

  /** A factor or a square can take a value below this to 0. */
  private static final double TINY = 1e-100;

  /** Bounds may be off by this fraction, because of rounding. */
  private static final double ROUNDING = 1e-13;

  /** A step that passes this level ceases to be finite, so it asks only where the domain ends. */
  private static final double DOMAIN = Double.POSITIVE_INFINITY;

  /** A curve, and its function's enclosure over the box. */
  public record Found(LevelSet curve, Enclosure enclosure) {}

  private record Question(int step, double level) {}

  private final EnclosureEvaluator enclosures = new EnclosureEvaluator();
  private final Deque<LevelSet> variants = new ArrayDeque<>();
  private final Deque<Question> questions = new ArrayDeque<>();
  private final Set<Question> asked = new HashSet<>();
  private final List<Found> found = new ArrayList<>();
  private final SharedTapes tapes = new SharedTapes();
  private TapeBox tapeBox = TapeBox.EVERYWHERE;
  private boolean metBreak;
  private boolean allOutside;
  private long work;

  /** These tell whether some variant stays at its level, and whether one only touches it. */
  private boolean metPlateau;

  private boolean metTouch;
  private boolean followsKinks;

  /** These hold the answers of {@link #mayUnderflow} for the first steps of the present variant. */
  private final BitSet underflows = new BitSet();

  private int underflowsKnown;

  /** Returns the curves for level 0, or null if they are too many or bounds cannot tell. */
  public @Nullable List<Found> find(Tape tape, Rect box) {
    metBreak = false;
    metPlateau = false;
    metTouch = false;
    followsKinks = false;
    work = 0;
    tapeBox = TapeBox.of(box.x0(), box.x1(), box.y0(), box.y1());
    List<Found> curves = search(tape, box);
    // A plateau may end at a kink where no piece passes the level, as in MAX(x, 0)² + MAX(y, 0)².
    followsKinks = curves != null && metPlateau && metTouch;
    return followsKinks ? search(tape, box) : curves;
  }

  private @Nullable List<Found> search(Tape tape, Rect box) {
    variants.clear();
    found.clear();
    variants.add(new LevelSet(tape, 0));
    for (int count = 0; !variants.isEmpty(); count++) {
      if (count + variants.size() > MAX_VARIANTS) {
        return null;
      }
      LevelSet variant = variants.remove();
      Enclosure whole = enclosures.over(variant.tape(), box);
      if (count == 0) {
        allOutside = whole.value.hi < 0;
      }
      metBreak |= !whole.isContinuous();
      metPlateau |= whole.value.isPoint() && whole.value.lo == variant.level();
      if (!answer(variant, box)) {
        return null;
      }
    }
    return List.copyOf(found);
  }

  /** Tells whether the last tape may have a jump, a pole or an undefined place in its box. */
  public boolean metBreak() {
    return metBreak;
  }

  /** Tells whether the last tape was taken to touch 0 on lines and at points, and over no area. */
  public boolean onlyTouches() {
    return metTouch && !metPlateau;
  }

  /** Tells whether the last tape is negative or undefined throughout its box. */
  public boolean foundAllOutside() {
    return allOutside;
  }

  /** Returns the time that the last call took, in the units of {@link Tape#cost}. */
  public long work() {
    return work;
  }

  /** Answers all questions about a variant, which must be the tape that was last enclosed. */
  private boolean answer(LevelSet variant, Rect box) {
    Tape tape = variant.tape();
    work += tape.cost();

    questions.clear();
    asked.clear();
    underflowsKnown = 0;
    ask(tape.outputs[0], variant.level());
    for (int left = 0; !questions.isEmpty(); ) {
      Question question = questions.remove();
      if (!passToOperands(tape, question)
          && !squareOut(tape, question)
          && (++left > MAX_CURVES || !resolve(tape, question, box))) {
        return false;
      }
    }
    return found.size() <= MAX_CURVES;
  }

  private void ask(int step, double level) {
    Bounds value = enclosures.of(step).value;
    boolean mayPass = !value.isPoint() && value.contains(level) && Double.isFinite(level);
    if (!value.isEmpty() && (mayPass || !value.isFinite())) {
      Question question = new Question(step, mayPass ? level + 0.0 : DOMAIN);
      if (asked.add(question)) {
        questions.add(question);
      }
    }
  }

  private boolean passToOperands(Tape tape, Question question) {
    int step = question.step;
    int selected = selected(tape, step);
    if (selected != Op.NONE) {
      ask(selected, question.level);
      return true;
    }
    Op op = tape.ops[step];
    Bounds a = operand(tape, step, 0);
    Bounds b = operand(tape, step, 1);
    if (question.level == DOMAIN && op.arity() <= 2 && keepsFinite(op, a, b)) {
      askOperands(tape, step, DOMAIN);
      return true;
    }
    List<Op> lines = op.levelLines(question.level, a, b);
    if (lines != null) {
      lines.forEach(line -> variants.add(new LevelSet(subTape(tape, step, step, line), 0)));
      askOperands(tape, step, DOMAIN);
      return true;
    }
    double[] levels = op.operandLevels(question.level, a, b);
    boolean mayOverflow =
        !enclosures.of(step).value.isBounded()
            && a.isBounded()
            && b.isBounded()
            && op.pieces(a, b) == null;
    // A product with a tiny factor may be rounded to 0 long before that factor is.
    boolean isTinyProduct =
        question.level == 0
            && (op.equals(Powers.SQUARE)
                || op.equals(Arithmetic.MULTIPLY)
                || op.equals(Arithmetic.DIVIDE))
            && mayUnderflow(tape, step);
    if (levels == null || mayOverflow || isTinyProduct) {
      return false;
    }
    int inner = tape.operand(step, 0);
    if (op.isEven() && !enclosures.of(inner).isContinuous()) {
      Op unsigned = tape.ops[inner].withoutSignJumps();
      if (!unsigned.equals(tape.ops[inner])) {
        variants.add(new LevelSet(subTape(tape, step, inner, unsigned), question.level));
        return true;
      }
    }
    // A question about a level includes that about the domain, which remains if there is no level.
    for (double level : levels.length == 0 ? new double[] {DOMAIN} : levels) {
      askOperands(tape, step, level);
    }
    return true;
  }

  private void askOperands(Tape tape, int step, double level) {
    for (int k = 0; k < tape.ops[step].arity(); k++) {
      ask(tape.operand(step, k), level);
    }
  }

  /** Tells whether the result is finite wherever the operands are defined. */
  private static boolean keepsFinite(Op op, Bounds a, Bounds b) {
    Partials defined = new Partials();
    defined.a = Bounds.of(a.lo, a.hi);
    defined.b = Bounds.of(b.lo, b.hi);
    op.enclose(defined);
    return defined.self.isFinite();
  }

  /** Replaces a sum with a square root that may vanish by the smooth curve that squaring gives. */
  private boolean squareOut(Tape tape, Question question) {
    if (tape.ops[question.step].arity() != 2) {
      return false;
    }
    for (int k = 0; k < 2; k++) {
      int root = tape.operand(question.step, k);
      int other = tape.operand(question.step, 1 - k);
      boolean endsHere =
          tape.ops[root].equals(Powers.SQRT)
              && operand(tape, root, 0).lo < 0
              && enclosures.of(other).isContinuous();
      SquaredOut squared =
          endsHere ? SquaredOut.of(tape.ops[question.step], k, question.level) : null;
      if (squared != null) {
        Tape variant = subTape(tape, question.step, root, Selection.of(0));
        variants.add(new LevelSet(variant.with(variant.outputs[0], squared), 0));
        ask(tape.operand(root, 0), 0);
        ask(other, squared.turningPoint());
        return true;
      }
    }
    return false;
  }

  /** Records a step as one curve, or as several variants. Returns false if it can do neither. */
  private boolean resolve(Tape tape, Question question, Rect box) {
    boolean[] live = live(tape, question.step, Op.NONE, tape.ops[question.step]);
    Pieces earliest = null;
    int earliestStep = Op.NONE;
    int piecewise = 0;
    boolean oneSided = false;
    boolean hasGapsLeft = false;

    for (int step = question.step; step >= 0; step--) {
      Bounds a = operand(tape, step, 0);
      Bounds b = operand(tape, step, 1);
      Pieces pieces =
          live[step] && !a.isEmpty() && !b.isEmpty() ? tape.ops[step].pieces(a, b) : null;
      oneSided |= live[step] && tape.ops[step] instanceof OneSided;
      Bounds value = enclosures.of(step).value;
      boolean hasOwnGaps =
          value.mayBeUndefined
              && !value.isEmpty()
              && tape.ops[step].arity() <= 2
              && a.isFinite()
              && b.isFinite();
      // The pieces of an earlier step may close the gaps, as those of FLOOR do in (-1)^FLOOR(x).
      hasGapsLeft |= live[step] && hasOwnGaps && pieces == null;
      if (pieces != null) {
        hasGapsLeft = false;
        piecewise++;
        earliest = pieces;
        earliestStep = step;
      }
    }
    if (hasGapsLeft) {
      return false;
    }
    if (earliest != null && piecewise <= MAX_PIECEWISE_STEPS) {
      if (earliest.operand() != Op.NONE) {
        ask(tape.operand(earliestStep, earliest.operand()), earliest.at());
      } else if (followsKinks) {
        Op kink = tape.ops[earliestStep].arity() == 1 ? Selection.of(0) : Arithmetic.SUBTRACT;
        variants.add(new LevelSet(subTape(tape, earliestStep, earliestStep, kink), 0));
      }
      for (Op piece : earliest.ops()) {
        variants.add(
            new LevelSet(subTape(tape, question.step, earliestStep, piece), question.level));
      }
      return true;
    }
    Tape whole = subTape(tape, question.step, Op.NONE, tape.ops[question.step]);
    LevelSet curve = new LevelSet(tapes.share(whole), question.level);
    Enclosure own = enclosures.of(question.step);
    // One break may lead right up to another, as ATAN2 does to the edge of a map of longitudes.
    double rounding = oneSided ? ROUNDING * Math.abs(curve.level()) : 0;
    boolean keepsToOneSide =
        own.value.lo >= curve.level() - rounding || own.value.hi <= curve.level() + rounding;
    boolean isInfinite = own.value.isPoint() && !own.value.isBounded();
    if (isInfinite
        || (piecewise == 0
            && keepsToOneSide
            && !(own.value.contains(curve.level()) && mayUnderflow(tape, question.step))
            && (oneSided
                ? !own.value.contains(curve.level()) || !hasSteps(tape, live)
                : own.isContinuous() && hasNoPlateau(curve, box)))) {
      metTouch = true;
      return true;
    }
    if (own.isContinuous() && found.stream().noneMatch(other -> other.curve.isSameAs(curve))) {
      found.add(new Found(curve, own.copy()));
    }
    return own.isContinuous();
  }

  /** A function with steps, such as CEIL, may stay at a level that it only touches. */
  private boolean hasSteps(Tape tape, boolean[] live) {
    return IntStream.range(0, live.length)
        .anyMatch(
            step ->
                live[step]
                    && (tape.ops[step] instanceof Steps || tape.ops[step].arity() > 2)
                    && !enclosures.of(step).value.isPoint()
                    && selected(tape, step) == Op.NONE);
  }

  /** Tells whether a step rests on an exponential or a high power that may be rounded to 0 here. */
  private boolean mayUnderflow(Tape tape, int last) {
    for (; underflowsKnown <= last; underflowsKnown++) {
      int step = underflowsKnown;
      Op op = tape.ops[step];
      boolean isSteep =
          op.equals(Exponential.EXP)
              || (op.equals(Powers.POWER) && operand(tape, step, 1).maxAbs() > HIGH_EXPONENT);
      boolean inherits =
          op.arity() > 0
              && (underflows.get(tape.operand(step, 0)) || underflows.get(tape.operand(step, 1)));
      underflows.set(step, (isSteep || inherits) && enclosures.of(step).value.minAbs() < TINY);
    }
    return underflows.get(last);
  }

  /** A smooth function stays at a level over no area, unless rounding has flattened it. */
  private static boolean hasNoPlateau(LevelSet curve, Rect box) {
    PointEvaluator function = new PointEvaluator(curve.tape());
    for (int corner = 0; corner < 4; corner++) {
      double x = box.x0() + box.width() * (corner % 2 == 0 ? INSET : 1 - INSET);
      double y = box.y0() + box.height() * (corner < 2 ? 2 * INSET : 1 - 2 * INSET);
      if (function.valueAt(x, y) == curve.level()) {
        return false;
      }
    }
    return true;
  }

  private Bounds operand(Tape tape, int step, int which) {
    return enclosures.of(tape.operand(step, which)).value;
  }

  /** Returns the earlier step that this one equals throughout the box, or {@link Op#NONE}. */
  private int selected(Tape tape, int step) {
    Op op = tape.ops[step];
    int which =
        op instanceof Selection selection
            ? selection.operand
            : op.winner(operand(tape, step, 0), operand(tape, step, 1));
    return which == Op.NONE ? Op.NONE : tape.operand(step, which);
  }

  private boolean[] live(Tape tape, int last, int changed, Op replacement) {
    boolean[] live = new boolean[last + 1];
    live[last] = true;
    for (int step = last; step >= 0; step--) {
      int selected = !live[step] || step == changed ? Op.NONE : selected(tape, step);
      if (selected != Op.NONE) {
        live[selected] = true;
      } else if (live[step]) {
        int arity = (step == changed ? replacement : tape.ops[step]).arity();
        for (int k = 0; k < arity; k++) {
          live[tape.operand(step, k)] = true;
        }
      }
    }
    return live;
  }

  /** Returns the steps that the step {@code last} needs, with one operation replaced. */
  private Tape subTape(Tape tape, int last, int changed, Op replacement) {
    boolean[] live = live(tape, last, changed, replacement);
    int[] renumbered = new int[live.length];
    Op[] ops = new Op[live.length];
    int[] operands = new int[Op.MAX_OPERANDS * live.length];
    byte[] flags = new byte[live.length];
    int size = 0;
    for (int step = 0; step <= last; step++) {
      int selected = !live[step] || step == changed ? Op.NONE : selected(tape, step);
      if (selected != Op.NONE) {
        renumbered[step] = renumbered[selected];
      } else if (live[step]) {
        ops[size] = step == changed ? replacement : tape.ops[step];
        flags[size] = ops[size].mayNeedRepair() ? Tape.NEEDS_REPAIR : 0;
        int arity = ops[size].arity();
        if (arity > 0) {
          for (int k = 0; k < Op.MAX_OPERANDS; k++) {
            operands[Op.MAX_OPERANDS * size + k] =
                renumbered[tape.operand(step, k < arity ? k : 0)];
          }
        }
        renumbered[step] = size++;
      }
    }
    return new Tape(
        Arrays.copyOf(ops, size),
        Arrays.copyOf(operands, Op.MAX_OPERANDS * size),
        Arrays.copyOf(flags, size),
        new int[] {renumbered[last]},
        false,
        tapeBox);
  }
}
