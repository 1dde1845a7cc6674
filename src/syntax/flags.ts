/** Modifier bits. Those that class files have keep their JVMS 4.1 values. */
export const Flag = {
  public: 0x1,
  private: 0x2,
  protected: 0x4,
  static: 0x8,
  final: 0x10,
  synchronized: 0x20,
  volatile: 0x40,
  transient: 0x80,
  native: 0x100,
  abstract: 0x400,
  strictfp: 0x800,
  default: 0x10000,
  sealed: 0x20000,
  'non-sealed': 0x40000,
} as const;

export type ModifierKeyword = keyof typeof Flag;
