"""The network files of SeQUeNCe, SquidASM and NetQASM."""
