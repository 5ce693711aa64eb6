package org.trophos.compiler.cache;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class RecentTest {
  @Test
  void letsGoOfWhatWasUsedLongestAgo() {
    Recent<String> recent = new Recent<>(2);
    List<String> made = new ArrayList<>();
    for (String key : List.of("a", "b", "a", "c", "a", "b")) {
      String value =
          recent.get(
              key,
              () -> {
                made.add(key);
                return key + key;
              });
      assertEquals(key + key, value);
    }
    assertEquals(List.of("a", "b", "c", "b"), made);
  }
}
