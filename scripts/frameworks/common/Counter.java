package app;

import java.util.ArrayList;
import java.util.List;

/** No framework touches this class, though one is in use beside it. */
class Counter {
  private List<String> seenWords = new ArrayList<>(); // control: Field of a class that the framework never sees

  int count(String word) {
    seenWords.add(word);
    return seenWords.size();
  }
}
