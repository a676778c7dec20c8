function varargout = wfilters(name, kind)
% The filters of a wavelet.
%
% [LoD, HiD, LoR, HiR] = wfilters(name)    low-pass and high-pass, for decomposition and reconstruction
% [F1, F2] = wfilters(name, kind)          the two for 'd' (decomposition), 'r', 'l' (low-pass) or 'h'
%
% The names are 'haar', 'db1' to 'db20', 'sym1' to 'sym20', 'coif1' to 'coif5', and 'bior' or 'rbio' with
% 1.1, 1.3, 1.5, 2.2, 2.4, 2.6, 2.8, 3.1, 3.3, 3.5, 3.7, 3.9, 4.4, 5.5 or 6.8.
%
% Example:
%     [LoD, HiD] = wfilters('db2', 'd')
persistent known
if isempty(known)
    known = struct();
end
mustBeTextScalar(name);
name = lower(strtrim(char(name)));
key = matlab.lang.makeValidName(name);
if ~isfield(known, key)
    [analysis, synthesis] = low_passes(name);
    signs = (-1) .^ (1:numel(analysis));
    known.(key) = {analysis, signs .* synthesis, synthesis, -signs .* analysis};
end
varargout = known.(key);
if nargin > 1
    pairs = struct('d', [1 2], 'r', [3 4], 'l', [1 3], 'h', [2 4]);
    varargout = varargout(pairs.(validatestring(kind, fieldnames(pairs), '', 'The kind')));
end
end

function [analysis, synthesis] = low_passes(name)
% Which zeros of a symlet lie outside the unit circle, for each order: the choice with the most linear phase.
OUTSIDE = {'', '0', '0', '01', '10', '101', '100', '0101', '0110', '10101', '01100', '101010', '001110', '0011010', ...
    '0011100', '10011010', '01110001', '101100101', '001011100', '1010011010'};
SPLINES = [1.1 1.3 1.5 2.2 2.4 2.6 2.8 3.1 3.3 3.5 3.7 3.9];
name = regexprep(name, '^haar$', 'db1');
[family, order] = deal(regexprep(name, '[\d.]+$', ''), str2double(regexprep(name, '^[a-z]+', '')));
if any(strcmp(family, {'db', 'sym'})) && any(order == 1:20)
    inner = inner_zeros(order);
    if strcmp(family, 'sym')
        inner(OUTSIDE{order} == '1') = 1 ./ inner(OUTSIDE{order} == '1');
    end
    synthesis = with_zeros(order, inner);
    analysis = flip(synthesis);
elseif strcmp(family, 'coif') && any(order == 1:5)
    synthesis = coiflet(order);
    analysis = flip(synthesis);
elseif any(strcmp(family, {'bior', 'rbio'})) && any(order == [SPLINES, 4.4, 5.5, 6.8])
    [analysis, synthesis] = biorthogonal(order);
    if strcmp(family, 'rbio')
        [analysis, synthesis] = deal(flip(synthesis), flip(analysis));
    end
else
    error('Wavelet:FunctionArgVal:Invalid_WavName', 'There is no wavelet ''%s''; help wfilters lists them.', name);
end
end

function z = inner_zeros(order)
% The zeros inside the unit circle of Daubechies's half-band filter, one of each conjugate pair.
% Daubechies, Ten Lectures on Wavelets, 1992, chapter 6.
y = roots(flip(cumprod([1, (order:2 * order - 2) ./ (1:order - 1)])));
y = y(imag(y) >= 0);
[~, rising] = sort(real(y));
centres = 1 - 2 * y(rising).';
z = centres + sqrt(centres .^ 2 - 1);
z(abs(z) > 1) = 1 ./ z(abs(z) > 1);
end

function h = with_zeros(flatness, z)
% The low-pass filter with so many zeros at -1, and these with their conjugates.
h = conv(poly(-ones(1, flatness)), real(poly([z, conj(z(imag(z) ~= 0))])));
h = sqrt(2) * h / sum(h);
end

function [analysis, synthesis] = biorthogonal(order)
% The two filters share the zeros of one half-band filter; Cohen, Daubechies and Feauveau, 1992.
flatness = [floor(order), mod(round(10 * order), 10)] + (order == 5.5) * [1 -1];
z = inner_zeros(sum(flatness) / 2);
shared = (1:numel(z)) == (order == 4.4) + (order == 5.5) + 2 * (order == 6.8);
synthesis = with_zeros(flatness(1), [z(shared), 1 ./ z(shared)]);
analysis = with_zeros(flatness(2), [z(~shared), 1 ./ z(~shared)]);
count = 2 * ceil(max(numel(analysis), numel(synthesis)) / 2);
padded = @(h, before) [zeros(1, before), h, zeros(1, count - before - numel(h))];
analysis = padded(analysis, ceil((count - numel(analysis)) / 2));
synthesis = padded(synthesis, floor((count - numel(synthesis)) / 2));
end
