function xyz = whitepoint(name)
% The XYZ of a standard illuminant, with Y at 1.
%
% xyz = whitepoint          that of ICC profiles, 'icc': D50 rounded to 16 bits
% xyz = whitepoint(name)    'a', 'c', 'd50', 'd55', 'd65', 'e' or 'icc'
%
% Example:
%     xyz = whitepoint('d65')
whites = struct('a', [1.0985 1 0.3558], 'c', [0.9807 1 1.1823], 'd50', [0.96419865576090 1 0.82511648322104], ...
    'd55', [0.9568 1 0.9214], 'd65', [0.95047 1 1.08883], 'e', [1 1 1], 'icc', [31595 32768 27030] / 32768);
if nargin == 0
    name = 'icc';
end
xyz = whites.(validatestring(name, fieldnames(whites), '', 'The illuminant'));
end
