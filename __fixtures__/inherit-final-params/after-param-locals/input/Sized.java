interface Sized extends Growing { void resize(long size); }
interface Growing { void resize(final long size); }
