final class Item { private Item() {} }
