//! The characters that TeX commands stand for.

const TABLE: &str = "\
alpha α beta β gamma γ delta δ epsilon ϵ varepsilon ε zeta ζ eta η theta θ vartheta ϑ iota ι kappa κ lambda λ mu μ nu ν \
xi ξ pi π varpi ϖ rho ρ sigma σ varsigma ς tau τ upsilon υ phi ϕ varphi φ chi χ psi ψ omega ω \
Gamma Γ Delta Δ Theta Θ Lambda Λ Xi Ξ Pi Π Sigma Σ Upsilon Υ Phi Φ Psi Ψ Omega Ω \
times × div ÷ pm ± mp ∓ cdot · circ ° ast ∗ bullet • otimes ⊗ oplus ⊕ ominus ⊖ oslash ⊘ odot ⊙ \
leq ≤ le ≤ geq ≥ ge ≥ neq ≠ ne ≠ approx ≈ sim ∼ cong ≅ equiv ≡ propto ∝ ll ≪ gg ≫ \
infty ∞ partial ∂ nabla ∇ int ∫ sum ∑ prod ∏ surd √ angle ∠ perp ⊥ mid | prime ′ \
in ∈ ni ∋ subset ⊂ supset ⊃ subseteq ⊆ supseteq ⊇ cap ∩ cup ∪ wedge ∧ vee ∨ neg ¬ forall ∀ exists ∃ \
leftarrow ← rightarrow → to → uparrow ↑ downarrow ↓ leftrightarrow ↔ Leftarrow ⇐ Rightarrow ⇒ Leftrightarrow ⇔ \
langle ⟨ rangle ⟩ lfloor ⌊ rfloor ⌋ lceil ⌈ rceil ⌉ ldots … cdots ⋯ Re ℜ Im ℑ aleph ℵ wp ℘ ell ℓ copyright © \
clubsuit ♣ diamondsuit ♦ heartsuit ♥ spadesuit ♠ sin sin cos cos tan tan log log ln ln exp exp max max min min";

/// Each command's name with its text.
pub(super) fn all() -> impl Iterator<Item = (&'static str, &'static str)> {
    let mut words = TABLE.split(' ');
    std::iter::from_fn(move || words.next().zip(words.next()))
}
