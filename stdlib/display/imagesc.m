function out = imagesc(varargin)
% Show a matrix as an image whose values span the colormap.
%
% imagesc(C)
% imagesc(x, y, C)
% imagesc(..., [low high])    these values take the first and the last colour
% imagesc(..., name, value)
% h = imagesc(...)
%
% Example:
%     imagesc(peaks(50)), colorbar
limits = [];
numbers = find(cellfun(@(given) isnumeric(given) || islogical(given), varargin));
count = leading_data(varargin);
if ~isempty(numbers) && numel(varargin{numbers(end)}) == 2 && mod(nargin - count, 2) == 1
    [limits, varargin] = deal(varargin{end}, varargin(1:end - 1));
elseif any(nnz(numbers <= count) == [2 4]) && numel(varargin{count}) <= 2
    limits = varargin{count};
    varargin(count) = [];
end
h = draw_image(varargin, {'CDataMapping', 'scaled'});
if ~isempty(limits)
    set(get(h, 'Parent'), 'CLim', limits);
end
if nargout > 0
    out = h;
end
end
