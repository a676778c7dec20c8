//! The bytecode compiler, the virtual machine and the builtin table.
