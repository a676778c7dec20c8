function noise = wgn(rows, columns, power, varargin)
% White Gaussian noise.
%
% noise = wgn(m, n, power)                     m-by-n, with this power in dBW
% noise = wgn(m, n, power, impedance)          across a load of so many ohms; 1
% noise = wgn(m, n, power, impedance, seed)    the same noise each time
% noise = wgn(..., unit)                       'dBW', 'dBm' or 'linear' (watts)
% noise = wgn(..., 'complex')                  the default is 'real'
%
% Example:
%     noise = wgn(2, 3, -10)
narginchk(3, 7);
validateattributes([rows, columns], {'numeric'}, {'numel', 2, 'integer', 'positive'}, '', 'The size');
validateattributes(power, {'numeric'}, {'scalar', 'real'}, '', 'The power');
is_word = cellfun(@is_text_scalar, varargin);
words = cellfun(@(word) validatestring(word, {'dBW', 'dBm', 'linear', 'real', 'complex'}), varargin(is_word), 'UniformOutput', false);
[impedance, seed] = with_defaults(varargin(~is_word), 1, []);
validateattributes(impedance, {'numeric'}, {'scalar', 'real', 'positive'}, '', 'The impedance');
watts = double(power);
if ~ismember('linear', words)
    watts = 10 ^ (watts / 10 - 3 * ismember('dBm', words));
end
noise = gaussian_noise([rows, columns], impedance * watts, ismember('complex', words), seed);
end
