package org.ranok.engine.graph;

import java.util.Arrays;
import java.util.List;

/**
 * The arithmetic of one pass of a loop, as a list of instructions. An instruction is known by its
 * place in the list. The numbers are kept apart, so that bodies which differ only in them have one
 * {@link #shape}, and share one compiled loop.
 */
public final class LoopBody {
  /** What an instruction does with its two operands, which are earlier instructions. */
  public enum Code {
    /** This reads the current lane of the input row whose index is the first operand. */
    INPUT,
    /** This reads the number whose index is the first operand. */
    NUMBER,
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    MIN,
    MAX,
    ABS,
    SQRT
  }

  /** A shape names a code by its place here. */
  public static final List<Code> CODES = List.of(Code.values());

  /** A shape holds each instruction as its code and its two operands. */
  public static final int CHARS_PER_INSTRUCTION = 3;

  private final StringBuilder shape = new StringBuilder();
  private double[] numbers = new double[16];
  private int numberCount;
  private int operations;
  private boolean divides;

  /** Each instruction has a bit here for each kind of instruction that reads it. */
  private int[] readers = new int[64];

  private boolean hasSameKindReaders;

  public void clear() {
    shape.setLength(0);
    numberCount = 0;
    operations = 0;
    divides = false;
    hasSameKindReaders = false;
  }

  public String shape() {
    return shape.toString();
  }

  public double[] numbers() {
    return Arrays.copyOf(numbers, numberCount);
  }

  /** Returns the number of instructions that compute something. */
  public int operations() {
    return operations;
  }

  /** Tells whether there is a division or a root, which take several times as long as the rest. */
  public boolean divides() {
    return divides;
  }

  /**
   * Tells whether two instructions of one kind read the same result. The JIT may then pair the
   * wrong ones, and give up vectorising.
   */
  public boolean hasSameKindReaders() {
    return hasSameKindReaders;
  }

  public int input(int row) {
    return append(Code.INPUT, row, 0);
  }

  int number(double value) {
    if (numberCount == numbers.length) {
      numbers = Arrays.copyOf(numbers, 2 * numberCount);
    }
    numbers[numberCount] = value;
    return append(Code.NUMBER, numberCount++, 0);
  }

  int apply(Code code, int a, int b) {
    operations++;
    divides |= code == Code.DIVIDE || code == Code.SQRT;
    int kind = 1 << (2 * CODES.indexOf(code) + (a == b ? 1 : 0));
    hasSameKindReaders |= ((readers[a] | readers[b]) & kind) != 0;
    readers[a] |= kind;
    readers[b] |= kind;
    return append(code, a, b);
  }

  int apply(Code code, int a) {
    return apply(code, a, a);
  }

  int add(int a, int b) {
    return apply(Code.ADD, a, b);
  }

  int subtract(int a, int b) {
    return apply(Code.SUBTRACT, a, b);
  }

  int multiply(int a, int b) {
    return apply(Code.MULTIPLY, a, b);
  }

  int divide(int a, int b) {
    return apply(Code.DIVIDE, a, b);
  }

  /** Appends a·factor. This method and the next two leave out only steps that change no bit. */
  int scaled(int a, double factor) {
    return factor == 1 ? a : multiply(a, number(factor));
  }

  /** Appends a + b·factor. */
  int plus(int a, int b, double factor) {
    return factor == -1 ? subtract(a, b) : add(a, scaled(b, factor));
  }

  int shifted(int a, double shift) {
    return Affine.isShift(shift) ? add(a, number(shift)) : a;
  }

  private int append(Code code, int a, int b) {
    shape.append((char) CODES.indexOf(code)).append((char) a).append((char) b);
    int place = shape.length() / CHARS_PER_INSTRUCTION - 1;
    if (place == readers.length) {
      readers = Arrays.copyOf(readers, 2 * place);
    }
    readers[place] = 0;
    return place;
  }
}
