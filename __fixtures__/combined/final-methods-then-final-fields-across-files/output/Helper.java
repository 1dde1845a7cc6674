class Helper { Helper() { reset(); } final void reset() {} }
