public class Main {
  static void otherBranch(String query, boolean isExact) {
    if (!isExact) {
      String lowerCaseQuery = query.toLowerCase();
      System.out.println("like " + lowerCaseQuery);
    } else {
      System.out.println("is " + query);
    }
  }

  static int leaves(int offset) {
    if (offset < 0) {
      int adjustedOffset = offset + 10;
      return adjustedOffset * 2;
    }
    return offset;
  }

  static int breaksOut(int offset) {
    int result = offset;
    check: {
      result += 10;
      if (result > 0) break check;
      return -1;
    }
    return result;
  }

  static int isCaught(int offset) {
    int adjustedOffset = offset;
    try {
      adjustedOffset += 10;
      throw new IllegalStateException();
    } catch (IllegalStateException e) {
      return adjustedOffset;
    }
  }

  static void repeats(int step) {
    int currentStep = step;
    for (int i = 0; i < 2; i++) {
      currentStep += 2;
      System.out.println(currentStep);
    }
  }

  public static void main(String[] a) {
    otherBranch("A", false);
    repeats(leaves(-1) + breaksOut(1) + isCaught(2));
  }
}
