//! Generates the parser from the grammar.

fn main() {
    let out_dir = std::env::var("OUT_DIR").expect("cargo sets OUT_DIR");
    lalrpop::Configuration::new()
        .emit_rerun_directives(true)
        .set_in_dir("../../grammar")
        .set_out_dir(out_dir)
        .process()
        .expect("the grammar is sound");
}
