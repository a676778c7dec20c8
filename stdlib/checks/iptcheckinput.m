function iptcheckinput(A, classes, attributes, caller, name, position)
% Check an argument: the older form of validateattributes.
%
% iptcheckinput(A, classes, attributes, caller, name, position)    each list is a cell array, or words with spaces
%
% Example:
%     iptcheckinput(magic(3), {'numeric'}, {'2d', 'real'}, 'myfilter', 'I', 1)
narginchk(6, 6);
validateattributes(A, words_of(classes), regexprep(words_of(attributes), '^twod$', '2d'), caller, name, position);
end

function words = words_of(list)
words = regexp(strjoin(cellstr(list)), '\S+', 'match');
end
