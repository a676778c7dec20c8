function h = draw_image(args, style)
% What image and imagesc share.
[ax, args] = take_axes(args);
count = leading_data(args);
if count == 0
    h = newgraphics('image', ax, style{:}, args{:});
elseif count == 1 || count == 3
    names = {'XData', 'YData', 'CData'};
    data = [names(4 - count:end); args(1:count)];
    data = data(:, ~cellfun(@isempty, data(2, :)));
    h = place_image(newplot(ax), data{:}, style{:}, args{count + 1:end});
else
    error('MATLAB:image:count', 'Give the image, perhaps after x and y.');
end
end
