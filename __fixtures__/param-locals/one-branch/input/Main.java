public class Main {
  static void otherBranch(String query, boolean isExact) {
    if (!isExact) {
      query = query.toLowerCase();
      System.out.println("like " + query);
    } else {
      System.out.println("is " + query);
    }
  }

  static int leaves(int offset) {
    if (offset < 0) {
      offset += 10;
      return offset * 2;
    }
    return offset;
  }

  static int breaksOut(int offset) {
    check: {
      offset += 10;
      if (offset > 0) break check;
      return -1;
    }
    return offset;
  }

  static int isCaught(int offset) {
    try {
      offset += 10;
      throw new IllegalStateException();
    } catch (IllegalStateException e) {
      return offset;
    }
  }

  static void repeats(int step) {
    for (int i = 0; i < 2; i++) {
      step += 2;
      System.out.println(step);
    }
  }

  public static void main(String[] a) {
    otherBranch("A", false);
    repeats(leaves(-1) + breaksOut(1) + isCaught(2));
  }
}
