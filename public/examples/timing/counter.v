// A 4-bit counter with an enable, in the cells of toy.lib.
module counter (input clk, enable, clear_n, output [3:0] q, output wrap);
  wire [3:1] carry;
  stage s0 (clk, clear_n, enable, q[0], carry[1]);
  stage s1 (clk, clear_n, carry[1], q[1], carry[2]);
  stage s2 (clk, clear_n, carry[2], q[2], carry[3]);
  stage s3 (clk, clear_n, carry[3], q[3], wrap);
endmodule

module stage (input clk, clear_n, cin, output q, cout);
  wire next, d;
  XOR2X toggle (.A(q), .B(cin), .Y(next));
  AND2X clear (.A(next), .B(clear_n), .Y(d));
  AND2X carry (.A(q), .B(cin), .Y(cout));
  DFFX bit (.CK(clk), .D(d), .Q(q));
endmodule
