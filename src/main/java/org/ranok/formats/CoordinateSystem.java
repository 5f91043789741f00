package org.ranok.formats;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ranok.support.text.Text;

/**
 * The coordinate system that a file names. RANOK converts nothing; it only keeps the name, and
 * knows whether the coordinates are degrees.
 */
public record CoordinateSystem(String name) {
  private static final Pattern EPSG = Pattern.compile("(?i)EPSG\\D(?:.*\\D)?(\\d{1,7})");
  private static final int WGS_84 = 4326;

  /**
   * This is EPSG's block of geographic systems. It has a few projected ones too, but their
   * coordinates are too large to pass for degrees.
   */
  private static final int FIRST_GEOGRAPHIC = 4001;

  private static final int LAST_GEOGRAPHIC = 4999;

  /** These are NAD83(2011), JGD2011, GSK-2011, GDA2020, PZ-90.11, ITRF2014 and ITRF2008. */
  private static final Set<Integer> LATER_GEOGRAPHIC =
      Set.of(6318, 6668, 7683, 7844, 9475, 9000, 8999);

  public static CoordinateSystem ofEpsg(String code) {
    return new CoordinateSystem("urn:ogc:def:crs:EPSG::" + code);
  }

  public boolean isInDegrees() {
    int code = code();
    return (code >= FIRST_GEOGRAPHIC && code <= LAST_GEOGRAPHIC)
        || LATER_GEOGRAPHIC.contains(code)
        || name.matches("(?i).*CRS:?(84|83|27)h?");
  }

  /** Tells whether this is WGS 84, which GeoJSON assumes when it names no system. */
  public boolean isWgs84() {
    return code() == WGS_84 || name.matches("(?i).*CRS:?84");
  }

  /** Returns a short name for messages, such as EPSG:32637. */
  public String label() {
    if (isWgs84()) {
      return "WGS 84";
    }
    return code() > 0 ? "EPSG:" + code() : Text.quote(name);
  }

  private int code() {
    Matcher code = EPSG.matcher(name);
    return code.find() ? Integer.parseInt(code.group(1)) : 0;
  }
}
