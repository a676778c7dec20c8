function order = band_order(interleave)
% The dimensions of a multiband image, from the one that varies fastest in its file.
switch validatestring(interleave, {'bsq', 'bil', 'bip'})
    case 'bsq'
        order = [2 1 3];
    case 'bil'
        order = [2 3 1];
    case 'bip'
        order = [3 2 1];
end
end
