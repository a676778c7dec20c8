function mode = extension_mode(mode)
% Checks the name of a way to extend an image for a wavelet transform.
mode = validatestring(mode, {'sym', 'symh', 'symw', 'asym', 'asymh', 'asymw', 'zpd', 'sp0', 'spd', 'sp1', 'ppd', 'per'}, '', 'The mode');
end
