function [diameters, L] = bwferet(regions, varargin)
% Measure the longest and shortest gaps between parallel lines that hold each object.
%
% T = bwferet(BW)                 a table with a row for each object; also of labels, or the result of bwconncomp
% T = bwferet(BW, properties)     'MaxFeretProperties', 'MinFeretProperties' or 'all'
% [T, L] = bwferet(...)           L labels the objects by their rows
%
% T has MaxDiameter, MaxAngle and MaxCoordinates, and the same for Min.
%
% Example:
%     T = bwferet(true(3, 4), 'MaxFeretProperties')
groups = {'MaxFeretProperties', 'MinFeretProperties'};
words = cellfun(@cellstr, varargin, 'UniformOutput', false);
words = cellfun(@(word) validatestring(word, [groups, {'all'}], '', 'A property'), [{}, words{:}], 'UniformOutput', false);
if ~isempty(words) && ~ismember('all', words)
    groups = words;
end
if islogical(regions)
    regions = bwconncomp(regions);
end
L = regions;
if isstruct(regions)
    L = labelmatrix(regions);
end
validateattributes(L, {'numeric'}, {'2d'}, '', 'The image');
diameters = regionprops('table', regions, groups);
diameters.Properties.VariableNames = strrep(diameters.Properties.VariableNames, 'Feret', '');
end
