package lib.more;
public class Item { public static String name() { return "other"; } }
