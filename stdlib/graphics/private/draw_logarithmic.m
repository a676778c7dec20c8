function h = draw_logarithmic(letters, args)
% What loglog, semilogx and semilogy share. LETTERS names the axes that are logarithmic.
[h, ax] = draw_series('line', 2, args);
for letter = letters(1:end * ~ishold(ax))
    set(ax, [letter 'Scale'], 'log');
end
end
