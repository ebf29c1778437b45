// The circuit of the ISCAS-85 benchmark c17: six NANDs.
module c17 (input a, b, c, d, e, output y, z);
  nand g1 (ac, a, c);
  nand g2 (cd, c, d);
  nand g3 (mid, b, cd);
  nand g4 (low, cd, e);
  nand g5 (y, ac, mid);
  nand g6 (z, mid, low);
endmodule
