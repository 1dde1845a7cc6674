package shop;
public class Item { public static String kind() { return "item"; } }
