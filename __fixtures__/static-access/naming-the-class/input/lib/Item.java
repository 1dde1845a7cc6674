package lib;
public class Item { public static String name() { return "one"; } }
