import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.DataOutputStream;
import java.io.File;
import java.io.FileOutputStream;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;

/**
 * Writes the letters of axes and legends: {@code java src/build/MakeGlyphs.java DejaVuSans.ttf
 * src/main/resources/org/ranok/graphics/picture/glyphs.gz}.
 */
final class MakeGlyphs {
  private static final int EM = 48;
  private static final int ROWS = 60;
  private static final int BASELINE = 46;

  private MakeGlyphs() {}

  public static void main(String[] arguments) throws Exception {
    Font font = Font.createFont(Font.TRUETYPE_FONT, new File(arguments[0])).deriveFont((float) EM);
    int[] letters =
        IntStream.rangeClosed(' ', '≥')
            .filter(MakeGlyphs::isWanted)
            .filter(font::canDisplay)
            .toArray();
    try (var out = new DataOutputStream(new GZIPOutputStream(new FileOutputStream(arguments[1])))) {
      out.writeInt(letters.length);
      for (int letter : letters) {
        GlyphVector glyph =
            font.createGlyphVector(
                new FontRenderContext(null, true, true), Character.toString(letter));
        int width = Math.round(glyph.getGlyphMetrics(0).getAdvance());
        BufferedImage image = new BufferedImage(width, ROWS, BufferedImage.TYPE_BYTE_GRAY);
        Graphics2D graphics = image.createGraphics();
        graphics.setRenderingHint(
            RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.fill(glyph.getOutline(0, BASELINE));
        out.writeChar(letter);
        out.writeByte(width);
        out.write(((DataBufferByte) image.getRaster().getDataBuffer()).getData());
      }
    }
  }

  private static boolean isWanted(int letter) {
    return letter <= '~'
        || (letter >= '¡' && letter <= 'ÿ')
        || (letter >= '₀' && letter <= '₉')
        || (letter >= 'Ά' && letter <= 'ώ')
        || (letter >= 'Ѐ' && letter <= 'џ')
        || "−≥≤≠≈∧∨∩∪∖∞∂∇√∫→–—‘’“”„…№′ϕϑҐґ".indexOf(letter) >= 0;
  }
}
