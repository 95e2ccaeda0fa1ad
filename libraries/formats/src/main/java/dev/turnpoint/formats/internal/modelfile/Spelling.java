package dev.turnpoint.formats.internal.modelfile;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Suggests the known word with the smallest edit distance from a misspelt one. */
final class Spelling {
  private static final int MAX_LENGTH = 100;

  private Spelling() {}

  static String nearest(String word, List<String> known) {
    String start = word.substring(0, Math.min(word.length(), MAX_LENGTH)).toLowerCase(Locale.ROOT);
    return Collections.min(known, Comparator.comparingInt(other -> editDistance(start, other)));
  }

  private static int editDistance(String left, String right) {
    int[] row = IntStream.rangeClosed(0, right.length()).toArray();
    for (int i = 0; i < left.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 1; j <= right.length(); j++) {
        int replaced = diagonal + (left.charAt(i) == right.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, 1 + Math.min(row[j], row[j - 1]));
      }
    }
    return row[right.length()];
  }
}
