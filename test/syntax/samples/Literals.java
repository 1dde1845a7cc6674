class Literals {
  Object[] integers = {0, 00, 0_7, 017, 0x7fff_ffff, 0xFFFFFFFF, 0b1_0, 0B1L, 1__0, 0L, 0xFFFFFFFFFFFFFFFFl, 0xfd, 0x1e+1};
  Object[] reals = {
    1., .5, 1.e3, 1e-3, 1f, 1D, 09.5, 09f, 0e0, 1_0.0_1e1_0, 0.1f, 3.4028235e38f, 1.4e-45f, 4.9e-324, 0f,
    1.00000017881393421514957253748434595763683319091796875001f, 1.00000005960464477539062500000000000000001f,
    0x1p0, 0x.8p1, 0X1.P-1F, 0x1.00000_ffffp500, 0x1.fffffffffffffp1023, 0x0.0000000000001p-1022, 0x1.000001p0f,
    0x1.0000010000000000001p0f, 0x1.8p-1074d, 0x0p0,
  };
  Object[] characters = {'a', '"', '\'', '\\', '\0', '\377', '\s', '\u0041', '\u005c\u005c', 'é', true, false, null};
  Object[] strings = {
    "", "\400\1\12a", "\\u0041", "\\\u0041", "\uuu0041", "\u005c\u005c\u0041", "// /* \" ' 😀", \u0022a\u0022,
    """
    a
      b  \s
  
    c\
    "d" ""\"
    """,
    """  
        indented
    """,
    """
    	tab
    \tend  """,
    """
    """,
  };
  int größe, \u0061b, a\u200db, 𝒳, $, £, \ud835\udcb3x, a\u0000c;
  \u0069nt shifted = a >\u003e b; // gone \u000a int hidden;
  /* \u002a/ int shown; /**/ /***/ // \\u000a int absent;
}
