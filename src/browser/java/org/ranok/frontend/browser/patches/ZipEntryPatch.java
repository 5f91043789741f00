package org.ranok.frontend.browser.patches;

import java.time.LocalDateTime;
import java.util.GregorianCalendar;
import java.util.zip.ZipEntry;

/** Adds the method of ZipEntry that TeaVM lacks. */
public final class ZipEntryPatch {
  private ZipEntryPatch() {}

  public static void setTimeLocal(@Self ZipEntry entry, LocalDateTime time) {
    entry.setTime(
        new GregorianCalendar(
                time.getYear(),
                time.getMonthValue() - 1,
                time.getDayOfMonth(),
                time.getHour(),
                time.getMinute())
            .getTimeInMillis());
  }
}
