class Base { protected int[] count; private int[] total; }
