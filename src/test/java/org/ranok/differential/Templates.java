package org.ranok.differential;

import java.util.List;

/**
 * The ways in which people write shapes, apart from calls of built-ins.
 *
 * <p>In a template, {@code $f} is a function, {@code $s} a shape, {@code $p} a shape of the plane
 * and {@code $c} a curve. {@code $n} is a coordinate, {@code $r} a size, {@code $a} an angle,
 * {@code $k} a small whole number, {@code $e} an even exponent and {@code $v} an argument. Holes
 * with the same letter and digit, such as {@code $n1}, get the same value, which makes edges
 * coincide and curves touch.
 */
final class Templates {
  static final List<String> SIMPLE_FUNCTIONS =
      List.of(
          "$v",
          "$v",
          "($v - $n)",
          "($r*$v + $n)",
          "($v + $v)",
          "(x - y)",
          "($v*$v)",
          "($v/$r)",
          "$n",
          "($r^2 - x^2 - y^2)",
          "($r - ABS($v))",
          "HYPOT(x - $n, y - $n)",
          "SIN($k*$v)");

  static final List<String> FUNCTIONS =
      List.of(
          "($f + $f)",
          "($f - $f)",
          "($f*$f)",
          "($f/$f)",
          "(-$f)",
          "($r*$f)",
          "($f + $n)",
          "($f^2)",
          "($f^3)",
          "($f^-1)",
          "($f^$e)",
          "($f^(1/3))",
          "($f^1.5)",
          "($r^$f)",
          "($f^$f)",
          "((-1)^FLOOR($f))",
          "(ABS($f1)/$f1)",
          "SQRT($f1*$f1)",
          "EXP(-$f^2)",
          "EXP(-$k*50*$f^2)",
          "(1/(1 + EXP(-$k*20*$f)))",
          "SUM(EXP(-($v1 - $k1*i)^2) FOR i = -3 TO 3)",
          "SUM(EXP(-$k1*$k1*((x - i)^2 + (y - $n)^2)) FOR i = -4 TO 4)",
          "SUM(SIN(i*$v1)/i FOR i = 1 TO $k)");

  /** These are undefined in places, and some keep one sign where they are defined. */
  static final List<String> PARTIAL_FUNCTIONS =
      List.of(
          "SQRT($f)",
          "LN($f)",
          "ASIN($f)",
          "ACOS($f/$r)",
          "($f^0.25)",
          "($r + ABS(SQRT($f)))",
          "(LN($f)^2 + $r)",
          "(ASIN($f/$r)^2 + $r)",
          "EXP(SQRT($f))",
          "FLOOR($k*SQRT($f))",
          "MAX(SQRT($f), $r)",
          "($r + 0*LN($f))",
          "(2 + SIN(SQRT($f)))",
          "IF($f, SQRT($f), $n)");

  static final List<String> COMBINATIONS =
      List.of(
          "($s & $s)",
          "($s | $s)",
          "($s & $s)",
          "($s | $s)",
          "($s & -$s)",
          "($s & $s & $s)",
          "(($s1 | $s2) & -($s1 & $s2))",
          "($s1 | -$s1)",
          "($s1 & $s1)",
          "($r - ABS($s))",
          "($s - $r/4)",
          "($s1 + $s2 - SQRT($s1^2 + $s2^2))",
          "($s1 + $s2 + SQRT($s1*$s1 + $s2*$s2))",
          "(($s1 + $s2 - ABS($s1 - $s2))/2)",
          "($s1 + $s2 + ($s1^4 + $s2^4)^(1/4))",
          "($s1 + $s2 - ($s1^$e1 + $s2^$e1)^(1/$e1))",
          "($s*$s)",
          "($f1 + $s1 + $s2 - HYPOT($s1, $s2) - $f1)",
          "IF($v < $n, $s, $s)",
          "IF($s, 1, -1)",
          "UNION(MOVE($s, $r*i, 0) FOR i = -1 TO 1)",
          "UNION(ROTATE($s, 2*PI*i/$k1) FOR i = 1 TO $k1)",
          "AT($s, ABS(x), y)",
          "AT($s, MOD(x, 2*$r1) - $r1, y)",
          "($f < $f)",
          "($n < $f < 4)");

  static final List<String> PLANE_SHAPES =
      List.of(
          "CIRCLE($n, $n, $r)",
          "CIRCLE(0, 0, $r)",
          "BOX($n1, $n2, $n1 + $r, $n2 + $r)",
          "(BOX($n1, $n2, $n1 + $r1, $n2 + $r) | BOX($n1 + $r1, $n2, $n1 + 2*$r1, $n2 + $r))",
          "(BOX(-$r1, -$r1, 0, 0) | BOX(0, 0, $r1, $r1))",
          "(CIRCLE(-$r1, 0, $r1) | CIRCLE($r2, 0, $r2))",
          "(CIRCLE(0, 0, 2*$r1) & -CIRCLE($r1, 0, $r1))",
          "(BOX(-$r1, -$r1, $r1, $r1) & -CIRCLE(0, 0, $r1))",
          "((ATAN2(y, x) > $a) & CIRCLE(0, 0, $r))",
          "($r + COS($k*ATAN2(y, x))/2 - HYPOT(x, y))",
          "(1 - (x/$r)^$e1 - (y/$r)^$e1)",
          "($r - ABS(x) - ABS(y))",
          "(y < $r*SIN(x))",
          "(y > x^2 - $r)",
          "(ABS(y) < $r/4 + SUM(EXP(-$k*$k*9*(x - i)^2) FOR i = -4 TO 1))",
          "($v > $n)");

  static final List<String> BODIES =
      List.of(
          "SPHERE($n, $n, $n, $r)",
          "SPHERE(0, 0, 0, $r)",
          "CUBOID($n1, $n2, $n3, $n1 + $r, $n2 + $r, $n3 + $r)",
          "TORUS(0, 0, $n, $r1 + $r2, $r2)",
          "EXTRUDE($p, $n1, $n1 + $r)",
          "(CUBOID(-$r1, -$r1, -$r1, $r1, $r1, $r1) & -SPHERE(0, 0, 0, 1.25*$r1))",
          "(CYLINDER(0, 0, $r, -2, 0) | CYLINDER(0, 0, $r/20, 0, 4))",
          "(CUBOID(-2, -2, -$r, 2, 2, 0) | CYLINDER($n/4, $n/4, 0.02, 0, 1 + $r))",
          "AT(CUBOID(-$r, -1, -3, $r, 1, 3), x*COS(z/$r1) + y*SIN(z/$r1),"
              + " y*COS(z/$r1) - x*SIN(z/$r1), z)",
          "((HYPOT(y, z) < $r + SUM(EXP(-$k*$k*9*(x - i)^2) FOR i = -4 TO 1)) & (-4.5 < x < 4.5))",
          "(SUM(EXP(-$k1*((x - i)^2 + y^2 + z^2)) FOR i = -3 TO 3) > 0.5)",
          "((z < $f) & CUBOID(-3, -3, -3, 3, 3, 3))",
          "($f & SPHERE(0, 0, 0, 1 + $r))",
          "(1 - (x/$r)^$e1 - (y/$r)^$e1 - (z/$r)^$e1)");

  private Templates() {}
}
