function word = iptnum2ordinal(n)
% A positive whole number as an ordinal: in words up to twenty, and in digits beyond.
%
% word = iptnum2ordinal(n)
%
% Example:
%     word = iptnum2ordinal(23)
WORDS = {'first', 'second', 'third', 'fourth', 'fifth', 'sixth', 'seventh', 'eighth', 'ninth', 'tenth', 'eleventh', 'twelfth', ...
    'thirteenth', 'fourteenth', 'fifteenth', 'sixteenth', 'seventeenth', 'eighteenth', 'nineteenth', 'twentieth'};
ENDINGS = {'th', 'st', 'nd', 'rd', 'th'};
validateattributes(n, {'numeric'}, {'scalar', 'integer', 'positive'}, '', 'The number');
if n <= numel(WORDS)
    word = WORDS{n};
else
    word = sprintf('%d%s', n, ENDINGS{1 + min(mod(n, 10), 4) * ~any(mod(n, 100) == 11:13)});
end
end
