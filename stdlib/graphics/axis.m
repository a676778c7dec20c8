function out = axis(varargin)
% Set or read the limits and the shape of the axes.
%
% axis([xmin xmax ymin ymax])    then perhaps zmin zmax, and cmin cmax
% axis auto, manual, tight, padded, tickaligned    how the limits are chosen; also 'auto x' and the like
% axis equal, image, square, normal, vis3d, fill   the proportions
% axis ij, xy                    y runs down, or up
% axis on, off
% limits = axis
% axis(ax, ...)
%
% Example:
%     imagesc(magic(4)), axis image off
if nargin > 0 && ~is_text_scalar(varargin{1}) && all(isgraphics(varargin{1}, 'axes'))
    [ax, varargin] = deal(handle(varargin{1}), varargin(2:end));
else
    ax = gca;
end
if isempty(varargin)
    out = cell2mat(get(ax(1), {'XLim', 'YLim', 'ZLim'}));
    out = out(1:end - 2 * isequal(get(ax(1), 'View'), [0 90]));
end
for k = 1:numel(varargin)
    if is_text_scalar(varargin{k})
        arrayfun(@(one) apply_word(one, lower(char(varargin{k}))), ax);
    elseif isnumeric(varargin{k}) && any(numel(varargin{k}) == [4 6 8])
        names = {'XLim', 'YLim', 'ZLim', 'CLim'};
        limits = num2cell(reshape(double(varargin{k}), 2, []), 1);
        set(ax, names(1:numel(limits)), limits);
    else
        error('MATLAB:axis:WrongNumberElements', 'The limits must be 4, 6 or 8 numbers.');
    end
end
end

function apply_word(ax, word)
modes = {'XLimMode', 'YLimMode', 'ZLimMode'};
methods = {'XLimitMethod', 'YLimitMethod', 'ZLimitMethod'};
switch word
    case {'on', 'off'}
        set(ax, 'Visible', word);
    case 'ij'
        set(ax, 'XDir', 'normal', 'YDir', 'reverse');
    case 'xy'
        set(ax, 'XDir', 'normal', 'YDir', 'normal');
    case 'manual'
        set(ax, modes, {'manual', 'manual', 'manual'});
    case {'tight', 'padded', 'tickaligned'}
        set(ax, [modes, methods], {'auto', 'auto', 'auto', word, word, word});
    case 'auto'
        apply_word(ax, 'tickaligned');
    case 'square'
        set(ax, 'PlotBoxAspectRatio', [1 1 1], 'DataAspectRatioMode', 'auto');
    case 'equal'
        set(ax, 'DataAspectRatio', [1 1 1]);
    case 'image'
        set(ax, 'DataAspectRatio', [1 1 1], 'PlotBoxAspectRatioMode', 'auto');
        apply_word(ax, 'tight');
    case 'vis3d'
        set(ax, 'PlotBoxAspectRatioMode', 'manual');
    case {'normal', 'fill'}
        set(ax, 'DataAspectRatioMode', 'auto', 'PlotBoxAspectRatioMode', 'auto');
    otherwise
        chosen = regexp(word, '^auto ?([xyz]+)$', 'tokens', 'once');
        if isempty(chosen)
            error('MATLAB:axis:UnknownOption', '''%s'' is no option. See help axis.', word);
        end
        set(ax, modes(chosen{1} - 'w'), repmat({'auto'}, size(chosen{1})));
end
end
