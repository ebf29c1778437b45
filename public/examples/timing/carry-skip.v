// An 8-bit carry-skip adder. A carry never ripples through a whole block: it skips it.
module adder (input [7:0] a, b, input cin, output [7:0] sum, output cout);
  wire [3:1] c;
  block b0 (a[1:0], b[1:0], cin, sum[1:0], c[1]);
  block b1 (a[3:2], b[3:2], c[1], sum[3:2], c[2]);
  block b2 (a[5:4], b[5:4], c[2], sum[5:4], c[3]);
  block b3 (a[7:6], b[7:6], c[3], sum[7:6], cout);
endmodule

module block (input [1:0] a, b, input cin, output [1:0] sum, output cout);
  xor (p0, a[0], b[0]), (p1, a[1], b[1]);
  nand (g0, a[0], b[0]), (g1, a[1], b[1]);
  nand pass0 (t0, p0, cin), carry1 (c1, t0, g0);
  nand pass1 (t1, p1, c1), carry2 (c2, t1, g1);
  xor (sum[0], p0, cin), (sum[1], p1, c1);

  // If both bits propagate, the carry takes the short way.
  nand (ripple, p0, p1);
  not (skip, ripple);
  nand longWay (long, c2, ripple), shortWay (short, cin, skip);
  nand choose (cout, long, short);
endmodule
