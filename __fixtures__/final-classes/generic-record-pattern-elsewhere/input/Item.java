class Item { private Item() {} }
