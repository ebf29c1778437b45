set period 0.8
create_clock -name clk -period $period [get_ports clk]
set_input_delay [expr $period / 4] -clock clk {enable clear_n}
set_output_delay 0.1 -clock clk [all_outputs]
set_input_transition 0.08 [all_inputs]
set_load 0.02 [all_outputs]
set_false_path -from [get_ports clear_n]
set_max_fanout 8 [current_design]
